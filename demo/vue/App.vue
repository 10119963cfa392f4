<script setup lang="ts">
import { VInstanceSelect, VShaclForm } from 'shacl-elements/vue'
import { ref } from 'vue'

const person = ref<{ givenName?: string }>({ givenName: '' })
const friends = ref(['id:lindqvist'])
const isValid = ref(true)
const changes = ref(0)

const subject = ref('id:rewetting')
const turtle = ref('')
const isShown = ref(true)
</script>

<template>
  <rdf-store config="config.yaml">
    <section aria-label="As JSON" @change="changes++">
      <VShaclForm v-model="person" subject="id:moreau" value-format="json" @change="isValid = $event.detail.valid" />
    </section>
    <label>Called <input v-model="person.givenName" /></label>
    <button @click="person = {}">Start over</button>

    <VInstanceSelect v-model="friends" label="Friends" of-class="cat:Person" multiple />
    <button @click="friends.pop()">One friend less</button>

    <section aria-label="As Turtle">
      <h2><rdf-label :subject="subject" /></h2>
      <instance-select v-model="subject" label="Publication" of-class="cat:Publication" />
      <button @click="isShown = !isShown">Toggle</button>
      <VShaclForm v-if="isShown" v-model="turtle" :subject="subject" :no-buttons="false" />
    </section>
  </rdf-store>
  <pre id="state">{{ { person, isValid, changes, friends, subject, turtle } }}</pre>
</template>
