openapi: 3.0.3
info: {title: Shop, version: '1'}
paths:
  /orders/{shop}:
    post:
      tags: [order]
      operationId: placeOrder
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string, maxLength: 20}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Order'}
      responses:
        '200':
          description: The order as it was placed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
  /guarded/{shop}:
    post:
      tags: [guarded]
      operationId: placeGuardedOrder
      security: [{key: []}]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string, maxLength: 20}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Order'}
      responses:
        '200':
          description: The same behind an authenticator.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
  /sales:
    get:
      tags: [sale]
      operationId: sales
      responses:
        '200':
          description: Each line as it is sold.
          content:
            text/event-stream:
              schema: {$ref: '#/components/schemas/Line'}
components:
  securitySchemes:
    key: {type: apiKey, in: query, name: key}
  schemas:
    Customer:
      required: [id, name, active]
      properties:
        id: {type: integer, format: int64, minimum: 1}
        name: {type: string, minLength: 1, maxLength: 100}
        active: {type: boolean}
        email: {type: string}
        rating: {type: number, format: double}
    Line:
      required: [sku, quantity, price]
      properties:
        sku: {type: string, maxLength: 20}
        quantity: {type: integer, minimum: 1}
        price: {type: number, format: double}
        note: {type: string}
    Order:
      required: [id, placedAt, status, customer, lines]
      properties:
        id: {type: string}
        placedAt: {type: string, format: date-time}
        status: {type: string, enum: [Open, Paid, Shipped]}
        customer: {$ref: '#/components/schemas/Customer'}
        lines: {type: array, maxItems: 100, items: {$ref: '#/components/schemas/Line'}}
    Orders:
      required: [orders]
      properties:
        orders: {type: array, items: {$ref: '#/components/schemas/Order'}}
    Card:
      required: [kind, last4, expiryYear]
      properties:
        kind: {type: string}
        last4: {type: string}
        expiryYear: {type: integer}
    Transfer:
      required: [kind, iban, instant]
      properties:
        kind: {type: string}
        iban: {type: string}
        instant: {type: boolean}
    Payment:
      oneOf: [{$ref: '#/components/schemas/Card'}, {$ref: '#/components/schemas/Transfer'}]
      discriminator: {propertyName: kind}
    Payments:
      required: [payments]
      properties:
        payments: {type: array, items: {$ref: '#/components/schemas/Payment'}}
