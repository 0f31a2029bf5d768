openapi: 3.1.0
info: {title: Shop, version: "1"}
components:
  schemas:
    Order:
      type: object
      required: [price]
      properties:
        price: {$ref: "common.yaml#/components/schemas/Money"}
    Note:
      type: object
      properties:
        words: {type: string}
    Sizes:
      type: object
      required: [plain, positive, bounded, narrow]
      properties:
        plain: {type: integer}
        positive: {type: integer, minimum: 0}
        bounded: {type: integer, maximum: 100}
        narrow: {type: integer, format: int32}
    Mail:
      type: object
      required: [mail]
      properties:
        mail: {type: string}
    Phone:
      type: object
      required: [phone]
      properties:
        phone: {type: string}
    Contact:
      anyOf:
        - $ref: "#/components/schemas/Mail"
        - $ref: "#/components/schemas/Phone"
    Shelf:
      oneOf:
        - type: object
          required: [name, goods]
          properties:
            name: {type: string}
            goods:
              type: array
              items:
                type: object
                required: [id]
                properties:
                  id: {type: integer}
        - type: object
          required: [name]
          properties:
            name: {type: string}
    Label:
      oneOf:
        - type: string
        - type: object
          properties:
            color: {type: string}
