<script setup lang="ts">
import type { RecordJson } from 'shacl-elements'
import { VInstanceSelect, VShaclForm } from 'shacl-elements/vue'
import { ref, shallowRef, useTemplateRef } from 'vue'

const text = ref('')
const list = ref<string[]>([])
const json = shallowRef<RecordJson>()
const wrapped = useTemplateRef('wrapped')
const bare = useTemplateRef('bare')
const isDirty = (): boolean | undefined => wrapped.value?.$el.dirty || bare.value?.dirty
</script>

<template>
  <VShaclForm ref="wrapped" v-model="json" value-format="json" class="wide" lang="de" create @rdf-error="isDirty" />
  <shacl-form ref="bare" v-model="text" layout="steps" submit-button="Send" @change="event => event.detail.valid" />
  <shacl-form submit-button no-buttons timeout="5000" />
  <VInstanceSelect v-model="text" />

  <!-- @vue-expect-error -->
  <shacl-form subjct="ex:a" />
  <!-- @vue-expect-error -->
  <VShaclForm subjct="ex:a" />
  <!-- @vue-expect-error -->
  <shacl-form layout="step" />
  <!-- @vue-expect-error -->
  <instance-list :page-size="text" />
  <!-- @vue-expect-error -->
  <shacl-form @saved="isDirty" />
  <!-- @vue-expect-error -->
  <shacl-form @change="event => event.detail.isValid" />
  <!-- @vue-expect-error -->
  <VShaclForm @change="event => event.detail.isValid" />
  <!-- @vue-expect-error -->
  <VShaclForm v-model="json" />
  <!-- @vue-expect-error -->
  <VShaclForm v-model="text" value-format="json" />
  <!-- @vue-expect-error -->
  <VInstanceSelect v-model="list" />
  <!-- @vue-expect-error -->
  <VInstanceSelect v-model="text" multiple />
</template>
