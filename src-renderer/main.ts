import './api/no-eval'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { router } from './router'
import { showError } from './shell/notices'
import './theme/base.css'

const app = createApp(App)
app.config.errorHandler = showError
app.use(createPinia()).use(router).mount('#app')
