swagger: "2.0"
info:
  title: Plans
  version: "1"
paths: {}
definitions:
  Plan:
    required: [name]
    properties:
      name:
        type: string
