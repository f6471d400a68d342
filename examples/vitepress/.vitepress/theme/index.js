import "bincover/element";

export { default } from "vitepress/theme";
