site_name: A manual
theme:
  name: material
  font: false
  features: [navigation.instant, navigation.footer]
  palette:
    - { scheme: default, toggle: { icon: material/brightness-7, name: Dark theme } }
    - { scheme: slate, toggle: { icon: material/brightness-4, name: Light theme } }
extra_javascript:
  - { path: bincover/bin-covering.js, type: module }
