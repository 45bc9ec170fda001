import './api/no-eval'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { router } from './router'
import { showError } from './shell/notices'
import './theme/base.css'
import './theme/use-theme'

const app = createApp(App)
app.config.errorHandler = showError
// The grid calls its handlers itself, and drops what they reject with.
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  showError(event.reason)
})
app.use(createPinia()).use(router).mount('#app')
