/**
 * The words of headers by what they mean, in lower case and without accents or spaces: English, German, French, Spanish,
 * Dutch, Portuguese, Italian, Polish, Turkish and Chinese. A word under "gross weight" has both meanings.
 */
export const VOCABULARY: Record<string, string> = {
  // What is measured
  weight: `weight weights wt wgt wght mass gewicht gewichte gew poids pds peso pesos massa masa waga ciezar agirlik agirligi
    重量 重`,
  'gross weight': 'gw 毛重',
  'net weight': 'nw 净重 淨重',
  'total gross weight': 'tgw',
  'total net weight': 'tnw',
  'piece weight': '单重 單重',
  length: `length lengths len lng lgth lange laenge longueur long largo longitud lengte comprimento compr lunghezza lungh
    dlugosc dl uzunluk uzunlugu boy boyu 长度 长 長度 長`,
  width: `width wid wdth breadth breite largeur larg ancho anchura breedte largura larghezza szerokosc szer genislik
    genisligi eni 宽度 宽 寬度 寬`,
  height: `height hgt ht hght hohe hoehe hauteur haut alto altura alt hoogte altezza wysokosc wys yukseklik yuksekligi
    高度 高`,
  depth: 'depth tiefe profondeur profundidad fondo diepte profundidade profondita glebokosc derinlik 深度 深',
  size: `size sizes dimension dimensions dim dims measurements abmessung abmessungen taille dimensiones medidas afmeting
    afmetingen dimensoes dimensioni misure wymiary wymiar boyut boyutlar boyutlari olcu olculer olculeri ebat
    lxwxh lxbxh lxlxh lxw lxb wxlxh wxl bxlxh bxl cxlxa lwh 尺寸 规格 长宽高 长x宽x高`,
  volume: `volume cubic vol volumen cube cubage measurement meas inhoud cubagem cubicaje objetosc kubatura hacim hacmi
    体积 體積 容积 材积`,
  quantity: `quantity quantities qty qnty qtty quant count menge anzahl anz zahl quantite qte cantidad cant aantal
    hoeveelheid quantidade qtd qtde quantita qta ilosc liczba miktar miktari sayi sayisi numberof noof nbof nombrede nbde
    nbre nb copies fleetsize 数量 數量 数 數`,
  cost: `cost costs price rate tariff fee kosten preis cout prix tarif coste costo precio tarifa prijs tarief custo preco
    prezzo tariffa koszt cena stawka maliyet maliyeti fiyat fiyati ucret ucreti 成本 价格 费用 单价 运价`,
  'cost trip': `frete flete nolo navlun fixedcost fixkosten coutfixe costofijo costefijo vastekosten custofixo costofisso
    kosztstaly sabitmaliyet 运费 固定成本`,
  profit: `profit margin revenue gewinn ertrag benefice marge beneficio ganancia winst opbrengst lucro margem profitto margine
    zysk marza 利润`,
  capacity: `capacity cap kapazitat kapazitaet capacite capacidad capaciteit vermogen capacidade capacita pojemnosc kapasite
    kapasitesi 容量`,
  'capacity weight': `payload nutzlast zuladung traglast tragfahigkeit laadvermogen portata ladownosc nosnosc istiap
    载重量 载重 載重 限重`,
  load: 'load loading lade ladung last charge chargement carga laad lading carico ladunek ladunku yuk tasima 装载 载货',

  // Of what
  total: `total totals tot ttl sum line overall extended ext gesamt ges summe totale totaux totales totaal totali calkowita
    calkowity laczna laczny razem suma toplam 总计 合计 总 總`,
  piece: `piece pc each ea unit single stuck stueck stk einzel einheit unitaire unite unitario unitaria pieza unidad stuk
    eenheid unidade peca pezzo unita jednostkowa jednostkowy jedn sztuka sztuki birim 单件 单个 单位 单 單 件 个`,
  pieces: 'pieces pcs units sets piezas unidades uds stuks pecas pezzi pz szt sztuk adet adedi',
  per: 'per pro je par por na basina 每',
  carton: `carton ctn box case package pkg parcel crate karton packstuck packstueck collo caja bulto doos caixa scatola
    paczka opakowanie koli 包装 纸箱 箱 包`,
  'carton pieces': `cartons ctns boxes cases packages pkgs parcels crates kartons packstucke packstuecke colli kolli colis
    cajas bultos dozen caixas volumes handlingunits scatole paczek kartonow opakowan pkges packs bundles bales drums
    pakete kisten gebinde caisses paquets paquetes pakketten pacotes embalagens pacchi cartoni paczki kartony`,
  pallet: 'pallet plt skid palette palet palete bancale paleta palety 托盘',
  'pallet pieces': 'pallets plts skids paletten palettes palets paletes bancali',
  goods: `item items article articles art product prod part material sku goods cargo commodity shipment waybill artikel produkt ware
    waren produit marchandise articulo producto mercancia goederen artigo produto mercadoria articolo prodotto merce
    artykul artykulu produktu towar towaru urun malzeme stok lineitem 货物 产品 商品 物料 货品 品 货 料`,
  vehicle: `vehicle truck lorry trailer van container bin fahrzeug lkw auflieger vehicule camion remorque conteneur vehiculo
    contenedor voertuig vrachtwagen veiculo caminhao camiao veicolo mezzo automezzo pojazd pojazdu samochod naczepa
    kontener arac kamyon konteyner 车辆 卡车 集装箱 货柜 车 柜`,
  'vehicle pieces': 'vehicles trucks trailers containers fahrzeuge vehicules camions vehiculos veiculos pojazdow',
  'vehicle type': '车型 柜型 箱型',
  gross: 'gross grs gr brutto brut bruto bruta lordo 毛',
  net: 'net nett netto neto liquido 净',
  inner: `inner inside internal interior int usable useable useful innen nutz nutzbar nutzbare utile utiles interieur
    interieure interne util interno interna internas binnen inwendig inwendige nuttige wewnetrzna wewn uzytkowa ic
    laderaum ladeflache laadruimte 内部 内径 车厢 内 內`,
  outer: `outer outside external exterior packed aussen exterieur exterieure externe externo externa buiten uitwendig esterna
    esterno zewnetrzna zewn dis 外部 外`,
  max: `max maximum maximal maximale maximaal maximo maxima massimo massima maks maksymalna maksymalny maksimum azami limit
    limite most 最大 上限 额定`,
  trip: 'trip freight transport transportation fahrt fracht voyage trajet viaje viagem viaggio kurs sefer 趟 单次 每次',

  // Names
  id: `id ident identifier code ref reference kennung referenz identifiant codigo cod referencia referentie codice
    riferimento kod kodu indeks symbol 编号 编码 代码 編號`,
  number: 'number num nbr nr nro nummer numero numer numara numarasi 号码 号 號',
  row: 'sn serial pos position lp lfd sira 序号',
  name: `name description desc descr bezeichnung bez beschreibung benennung designation libelle nom descripcion nombre
    denominacion omschrijving naam nome descricao descrizione nazwa opis ad adi aciklama aciklamasi tanim tanimi 名称 描述 名`,
  document: `invoice inv deliverynote dn awb hawb tracking consignment docket booking rechnung lieferschein beleg facture
    bondelivraison factura albaran remito factuur pakbon fatura notafiscal nf nfe fattura ddt bolla faktura faktury irsaliye
    发票 运单 送货单`,
  customer: 'customer cust client buyer kunde kunden cliente klant klient klienta musteri 客户',
  type: 'type kind model category typ tipo modele modelo modello soort rodzaj tip tipi turu 类型 类别 型号',

  // Times
  date: `date time datetime day dt datum zeit heure fecha hora tijd data ora godzina czas tarih tarihi saat saati
    日期 时间 日`,
  due: `due deadline latest fallig faellig falligkeit frist termin spatestens spateste echeance vencimiento plazo uiterste
    prazo vencimento scadenza termini son 截止 期限 最晚 最迟`,
  window: `window windows tw slot timeslot fenster creneau plagehoraire fenetre ventana ventanahoraria franja franjahoraria
    venster tijdvak janela finestra fasciaoraria okno okienko araligi penceresi 时间窗 时段`,
  start: 'start begin open opens beginn anfang debut inicio desde vanaf inizio poczatek baslangic 开始',
  end: 'end until till close closes ende bis fin hasta einde eind fim ate fine koniec bitis 结束',
  'delivery date': 'rdd 交期',
  delivery: `delivery deliver deliv dlv liefer lieferung anlieferung zustellung livraison entrega lever levering aflever
    consegna dostawy dostawa teslim teslimat 交货 交付 送达 送货`,
  planned: `scheduled sched planned plan requested req promised expected estimated target wanted wunsch geplant geplanter geplantes soll
    prevue prevu souhaitee demandee prevista previsto previsao programada solicitada gewenste geplande richiesta planowana
    planowany planlanan istenen 计划 预计 要求`,
  actual: 'actual shipped ist tatsachlich reel reelle real werkelijk effettivo rzeczywista gerceklesen 实际',
  ship: 'ship shipping versand expedition envio spedizione wysylki sevk 发货',
  arrival:
    'arrival arrive arrives eta ankunft arrivee llegada aankomst chegada arrivo przyjazd przyjazdu varis 到达 到货',
  departure: `departure depart departs etd abfahrt salida vertrek partida saida partenza wyjazd wyjazdu odjazd kalkis cikis
    出发 发车`,
  ready: 'ready bereit pret listo gereed pronto pronta gotowe gotowosci hazir 备货 就绪',
  earliest: 'earliest fruhestens fruheste vroegste 最早',
  available: `available avail availability verfugbar verfugbare verfuegbar disponible disponibles beschikbaar disponivel
    disponiveis disponibile disponibili dostepne dostepnych dostepnosc mevcut 可用`,

  // Yes or no
  allowed: `allowed allow permitted permissible can may ok possible enabled erlaubt zulassig zulassige zul moglich autorise
    autorisee permis permitido permitida permite puede pode toegestaan mag consentita consentito ammessa dozwolony
    dozwolone dopuszczalna mozna izin izni 允许 可以 可`,
  not: `not non dont never cannot nicht kein keine nie pas sans sin niet geen nao sem senza bez degil yok
    locked lock fixed forbidden prohibited disabled gesperrt verboten fest feste fix interdit interdite bloque bloquee
    verrouille prohibido bloqueado bloqueada fija verboden vast vaste proibido fixa vietato vietata bloccata fissa zakaz
    zablokowany yasak kilitli 不可 不能 禁止 不得 锁定 固定 不 勿`,
  rotate: `rotate rotation rotations rotatable rotated rotating rot turn turnable turning drehen drehbar drehung pivoter pivotable
    tourner girar giro girable rotar rotacion draaien draaibaar rotatie rotacao rotacionar giravel ruotare ruotabile
    rotazione obrot obracac obracanie dondurme dondurulebilir 旋转 转向`,
  orientation: `orientation orientations ausrichtung orientierung orientacion orientaciones orientatie orientacao orientamento
    orientacja yon yonu 摆放方向 方向`,
  optional: 'optional optionnel facultatif opcional optioneel opzionale facoltativo opcjonalny opsiyonel 可选',
  required: `required need needs needed requires requirement requirements mandatory compulsory must pflicht erforderlich
    obligatoire requis obligatorio requerida requerido verplicht obrigatorio requisitos obbligatorio requisiti obowiazkowy
    wymagany wymagana wymagane wymagania zorunlu gerekli 必须 需求`,

  // Loading rules
  order: `order ordered so po salesorder purchaseorder auftrag bestell bestellung commande pedido bestelling encomenda ordine
    zamowienie zamowienia zlecenie zlecenia siparis bondecommande ordendecompra ordemdecompra pedidodecompra inkooporder
    ordinediacquisto ordinedacquisto 采购订单 采购单 订单`,
  together: 'together zusammen ensemble juntos junto samen insieme birlikte 一起 整单',
  split: 'split teilen teilbar diviser dividir splitsen dividere dzielic 拆分',
  lane: 'lane route tour tournee ruta rota percorso tratta trasa guzergah 线路 路线',
  destination: `destination dest shipto deliverto ziel bestimmung destino bestemming destinazione docelowe docelowy
    przeznaczenia varisyeri 目的地 目的港`,
  place: `city country port place location site address depot zone region ort land stadt ville pays lieu adresse ciudad pais
    plaats cidade citta luogo miejsce miasto kraj yeri adres 地址 城市`,
  stop: 'stop drop stopp arret parada paragem fermata tappa przystanek durak 站点',
  stops: 'stops drops stopps arrets paradas fermate tappe przystanki przystankow',
  sequence: 'sequence seq reihenfolge ordre orden volgorde sequencia ordem sequenza kolejnosc sirasi 顺序',
  unloading: 'unloading unload entlade ablade dechargement descarga scarico rozladunku bosaltma 卸货',
  hazard: `hazard hazards hazardous hazmat haz danger dangerous dg dgr adr imo imdg unno unnumber unnr uncode flammable
    gefahrgut gefahr dangereux dangereuses peligro peligroso peligrosa gevaar gevaarlijk gevaarlijke perigo perigoso perigosa
    risco pericolo pericoloso pericolosa pericolose niebezpieczny niebezpieczne zagrozenia tehlike tehlikeli 危险品 危险 危化品`,
  class: 'class classification segregation compatibility klasse classe clase klasa sinif sinifi 等级 分类',
  temperature: `temperature temp reefer refrigerated refrigeration chilled frozen cold cooling temperatur kuhl kuehl kuhlung
    tiefkuhl froid frigo refrigere temperatura refrigerado frio congelado temperatuur koel gekoeld refrigerato chlodnia
    sicaklik soguk 温度 冷藏 冷冻 温控`,
  equipment: `equipment features ausstattung equipement equipamiento equipo uitrusting equipamento attrezzatura dotazioni
    wyposazenie ekipman donanim 设备`,
  axles: 'axles achsen essieux ejes assen eixos assi osie akslar 车轴',
  stack: `stack stacks stacking stackable stackability stacked stapel stapeln stapelbar stapelbarkeit gerbable gerbage gerber
    empilable empiler apilable apilar apilado apilamiento remontable stapelen stapelbaar empilhavel empilhar empilhamento
    impilabile sovrapponibile impilare pietrowanie pietrowania pietrowac sztaplowanie istif istifleme istiflenebilir
    堆叠 堆码 叠放`,
  'not stack': 'unstackable istiflenemez',
  top: 'top ontop above bearing oben dessus encima boven cima topo sopra gorze ust ustu 顶部 承重',
  layers:
    'layers layer tiers tier levels lagen niveaux couches capas niveles camadas strati livelli warstw warstwy kat 层数 层',
  'layers single': 'lage laag couche capa',
  upright: 'upright sideup wayup aufrecht rechtop 朝上 向上',
  tilt: 'tilt tiltable tilting tipping flip kippen basculer volcar kantelen tombar ribaltare capovolgere przewracac 倒置 侧放',
  floor:
    'floor deck bed ground bottom boden sol suelo vloer chao piso pavimento terra podloga podlodze zemin 底层 地面',
  only: 'only nur uniquement seulement solo alleen somente apenas tylko sadece 仅 只',
  nesting: 'nesting nest nested',
  fragile: `fragile fragility breakable delicate crushable zerbrechlich bruchempfindlich druckempfindlich fragilite fragil
    fragilidad delicado breekbaar kwetsbaar quebravel fragilita kruche kruchy delikatny delikatne kirilabilir kirilgan
    kirilir 易碎品 易碎`,

  // Words that make a header something else, whatever stands beside them
  other: `door opening tur tuer porte puerta deur porta drzwi kapi 门 tare tara empty leer eigen vide vacio leeg vazio vuoto
    wlasna dara bos 皮重 自重 volumetric volumetrico volumetrique dimensional chargeable taxable cubado min minimum minimo
    最小 km mile miles hour hours stunde axle achs essieu eje wheelbase inventory stock onhand lager bestand 库存 value amount
    wert valeur valor valore wartosc tutar 金额 density dichte ratio percent uom einheiten gvw recorded delivered
    supplier vendor hs`,
  filler: `of the in at by on to for is do and or a an x de du des la le les el del di da das dos della der die het en ne im ab
    from keep this yesno yn janein ouinon truefalse be has approx 是否 的`,
}
