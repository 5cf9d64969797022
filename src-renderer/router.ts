import { createRouter, createWebHashHistory } from 'vue-router';

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', redirect: '/instances' },

    // Instances
    { path: '/instances', component: () => import('./instances/InstancesScreen.vue') },
    { path: '/thermo', component: () => import('./analyses/ThermoScreen.vue') },
    { path: '/designs/:id(\\d+)', component: () => import('./analyses/DesignScreen.vue'), props: true },

    // Experiments
    { path: '/experiments', component: () => import('./experiments/ExperimentsScreen.vue') },
    { path: '/experiments/new', component: () => import('./experiments/setup/SetupScreen.vue') },
    { path: '/experiments/:id(\\d+)', component: () => import('./experiments/results/ResultsScreen.vue'), props: true },
    { path: '/studies/:id(\\d+)', component: () => import('./experiments/studies/StudyScreen.vue'), props: true },
    { path: '/tables/:id(\\d+)', component: () => import('./experiments/tables/TableScreen.vue'), props: true },
    { path: '/replication', component: () => import('./experiments/studies/ReplicationScreen.vue') },

    // Gallery and Library
    { path: '/gallery', component: () => import('./gallery/GalleryScreen.vue') },
    { path: '/census', component: () => import('./analyses/CensusScreen.vue') },
    { path: '/library', component: () => import('./library/LibraryScreen.vue') },

    // Compare
    { path: '/compare', component: () => import('./compare/CompareScreen.vue') },

    // Explore
    { path: '/explore', component: () => import('./explore/ExploreScreen.vue') },
    { path: '/walk', component: () => import('./walk/WalkScreen.vue') },

    { path: '/:unknown(.*)*', component: () => import('./frame/UnknownScreen.vue') },
  ],
});
