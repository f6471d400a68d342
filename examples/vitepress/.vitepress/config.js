export default {
  base: "/project/",
  vue: { template: { compilerOptions: { isCustomElement: (tag) => tag === "bin-covering" } } },
};
