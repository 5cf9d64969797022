import { createRouter, createWebHashHistory } from 'vue-router';

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', redirect: '/instances' },

    // Instances
    { path: '/instances', component: () => import('./instances/InstancesScreen.vue') },

    // Experiments

    // Gallery and Library
    { path: '/gallery', component: () => import('./gallery/GalleryScreen.vue') },
    { path: '/library', component: () => import('./library/LibraryScreen.vue') },

    // Compare
    { path: '/compare', component: () => import('./compare/CompareScreen.vue') },

    // Explore
    { path: '/explore', component: () => import('./explore/ExploreScreen.vue') },
    { path: '/walk', component: () => import('./walk/WalkScreen.vue') },

    { path: '/:unknown(.*)*', component: () => import('./frame/UnknownScreen.vue') },
  ],
});
