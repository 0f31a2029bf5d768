Pet:
  type: object
  required: [name]
  properties:
    id: {type: integer}
    name: {type: string}
    status: {type: string, enum: [available, pending, sold]}
