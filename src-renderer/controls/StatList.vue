<script setup lang="ts">
export interface Stat {
  label: string;
  value: string | number;
  note?: string;
}

defineProps<{ stats: readonly Stat[] }>();
</script>

<template>
  <dl class="stats">
    <div v-for="stat in stats" :key="stat.label">
      <dt class="muted small">{{ stat.label }}</dt>
      <dd class="stat-value numeric">{{ stat.value }}</dd>
      <dd v-if="stat.note" class="muted small">{{ stat.note }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.stats {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 28px;
}
.stat-value {
  font-size: 18px;
  font-weight: 600;
  line-height: 1.3;
}
</style>
