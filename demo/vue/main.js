import { createApp } from 'vue'
import App from './App.vue'
import Book from './Book.vue'

createApp(location.search === '?book' ? Book : App).mount('#app')
