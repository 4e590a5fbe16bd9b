<template>
  <!-- @vue-expect-error A scale is a number. -->
  <go-diagram min-scale="small" />
  <!-- @vue-expect-error That is another event's detail. -->
  <go-diagram @go-selection-change="(event) => event.detail.canUndo" />
</template>
