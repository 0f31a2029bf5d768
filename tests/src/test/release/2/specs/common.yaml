openapi: 3.1.0
info: {title: Common, version: "1"}
components:
  schemas:
    Money:
      type: object
      required: [cents, currency]
      properties:
        cents: {type: integer}
        currency: {type: string, enum: [EUR, USD]}
    Note:
      type: object
      properties:
        text: {type: string}
