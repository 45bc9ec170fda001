import './api/no-eval'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { router } from './router'
import { showError } from './shell/notices'
import './theme/base.css'

const app = createApp(App)
app.config.errorHandler = showError
// The component library calls click handlers itself, and drops what they reject with.
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  showError(event.reason)
})
app.use(createPinia()).use(router).mount('#app')
