export default { basePath: "/project" };
