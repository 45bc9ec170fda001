import { createRouter, createWebHashHistory } from 'vue-router'
import HomeScreen from './home/HomeScreen.vue'
import { showError } from './shell/notices'
import { useShipmentStore } from './stores/shipment'

const SHIPMENT = '/shipments/:shipmentId(\\d+)'

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', name: 'home', component: HomeScreen },
    { path: SHIPMENT, name: 'shipment', component: () => import('./shipment/ShipmentScreen.vue') },
    { path: '/:rest(.*)', redirect: '/' },
  ],
})

// Every screen below a shipment can rely on its being open.
router.beforeEach(async (to, from) => {
  try {
    await useShipmentStore().open(to.params.shipmentId ? Number(to.params.shipmentId) : undefined)
    return true
  } catch (error) {
    showError(error)
    return from.name ? false : '/'
  }
})
