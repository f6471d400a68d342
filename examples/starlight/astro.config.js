import starlight from "@astrojs/starlight";

export default { base: "/project", integrations: [starlight({ title: "A manual" })] };
