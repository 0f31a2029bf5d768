overlay: 1.0.0
info: {title: A name for the shelter, version: "1"}
actions:
  - target: $.info
    update: {title: Pet shelter}
