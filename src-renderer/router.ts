import { createRouter, createWebHashHistory, type RouteLocationRaw } from 'vue-router'
import HomeScreen from './home/HomeScreen.vue'
import { showError } from './shell/notices'
import { useRunStore } from './stores/run'
import { useShipmentStore } from './stores/shipment'

const SHIPMENT = '/shipments/:shipmentId(\\d+)'
const RUN = `${SHIPMENT}/runs/:runId(\\d+)`

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', name: 'home', component: HomeScreen },
    { path: SHIPMENT, name: 'shipment', component: () => import('./shipment/ShipmentScreen.vue') },
    { path: RUN, name: 'options', component: () => import('./options/OptionsScreen.vue') },
    { path: `${RUN}/plans/:planId(\\d+)`, name: 'plan', component: () => import('./plan/PlanScreen.vue') },
    { path: `${RUN}/analysis`, name: 'analysis', component: () => import('./analysis/AnalysisScreen.vue') },
    { path: `${RUN}/compare/:planIds+`, name: 'compare', component: () => import('./compare/CompareScreen.vue') },
    { path: '/:rest(.*)', redirect: '/' },
  ],
})

// A screen can rely on the shipment and the run of its address being open.
router.beforeEach(async (to, from): Promise<RouteLocationRaw | boolean> => {
  const [shipmentId, runId] = [to.params.shipmentId, to.params.runId].map((id) => (id ? Number(id) : undefined))
  try {
    await useShipmentStore().open(shipmentId)
    const staysInRun = runId !== undefined && to.params.runId === from.params.runId
    if (!staysInRun) await useRunStore().open(shipmentId, runId)
    return true
  } catch (error) {
    showError(error)
    return from.name ? false : '/'
  }
})
