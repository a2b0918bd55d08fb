import { useData } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { h, onMounted, onUnmounted, ref } from 'vue';
import './site.css';
import './playground.css';

/** Loads the playground only on its own page, and only in the browser. */
const Playground = {
  setup() {
    const { frontmatter } = useData();
    const root = ref();
    let close;
    onMounted(async () => {
      const { openPlayground } = await import('../../playground/page/playground.js');
      if (root.value) close = openPlayground(root.value, frontmatter.value);
    });
    onUnmounted(() => close?.());
    return () => h('div', { ref: root, class: 'playground' });
  },
};

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('Playground', Playground);
  },
};
