<script setup lang="ts">
import { LayoutGrid } from '@lucide/vue';
import { isActive } from '#shared/studies/experiment.ts';
import { foldTableSummary } from '#shared/studies/fold-table.ts';
import { useQuery } from '../../api/use-query.ts';
import LinkButton from '../../controls/LinkButton.vue';
import QueryState from '../../controls/QueryState.vue';
import ScreenFrame from '../../controls/ScreenFrame.vue';
import ExportMenu from '../../transfer/ExportMenu.vue';
import StateTag from '../queue/StateTag.vue';
import { EXPERIMENTS_SCREEN } from '../wording.ts';
import SearchLonger from './SearchLonger.vue';
import TableMenu from './TableMenu.vue';
import TableProgress from './TableProgress.vue';
import TableRows from './TableRows.vue';

const props = defineProps<{ id: string }>();
const { data: table, error, loading } = useQuery('foldTables.get', () => ({ table: Number(props.id) }));
</script>

<template>
  <ScreenFrame
    :title="table?.name ?? 'Fold table'"
    :subtitle="table && foldTableSummary(table)"
    :parent="EXPERIMENTS_SCREEN"
    fill
  >
    <template v-if="table" #tags><StateTag :state="table.state" /></template>
    <template v-if="table" #actions>
      <LinkButton :to="`/gallery?table=${id}`" :icon="LayoutGrid">Gallery</LinkButton>
      <ExportMenu label="Save table" :source="{ kind: 'table', table: table.table }" />
      <TableMenu :table />
    </template>
    <QueryState :error :loading>
      <template v-if="table">
        <TableProgress v-if="table.state !== 'done'" :table />
        <SearchLonger v-if="!isActive(table.state) && table.proven < table.rows" :table />
        <TableRows :key="id" :table="table.table" />
      </template>
    </QueryState>
  </ScreenFrame>
</template>
