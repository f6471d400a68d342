export default {
  title: "A manual",
  url: "https://example.org",
  baseUrl: "/project/",
  presets: [["classic", { docs: { routeBasePath: "/" }, blog: false }]],
};
