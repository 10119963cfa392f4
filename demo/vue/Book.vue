<script setup lang="ts">
import { VShaclForm } from 'shacl-elements/vue'
import { ref } from 'vue'

const SHAPES = `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix schema: <http://schema.org/> .
  [] sh:targetClass schema:Book ;
     sh:property [ sh:path schema:name ; sh:name "Title" ; sh:minCount 1 ; sh:maxCount 1 ] .`

const book = ref({})
const isValid = ref(false)
</script>

<template>
  <VShaclForm v-model="book" :shapes="SHAPES" value-format="json" @change="isValid = $event.detail.valid" />
  <output>{{ isValid ? book : 'Not complete' }}</output>
</template>
