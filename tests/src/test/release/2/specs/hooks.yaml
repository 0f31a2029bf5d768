openapi: 3.1.0
info: {title: Shop, version: '1'}
servers: [{url: 'https://api.shop.example/v1'}]
security: [{key: []}]
webhooks:
  shipped:
    post:
      operationId: onShipped
      tags: [parcels]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              required: [event, parcel, pin]
              properties:
                event: {const: shipped}
                parcel: {type: string, readOnly: true}
                pin: {type: string, writeOnly: true}
      responses: {'204': {description: Noted.}, '410': {description: Send no more.}}
  lost:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: {required: [event], properties: {event: {const: lost}, refund: {type: integer, minimum: 0}}}
      responses:
        '200': {description: The answer., content: {application/json: {schema: {type: string}}}}
  anything:
    post:
      requestBody: {required: true, content: {application/json: {schema: {type: array}}}}
      responses: {'204': {description: Noted.}}
  rated:
    post:
      parameters: [{name: X-Event, in: header, required: true, schema: {enum: [rated]}}]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded: {schema: {required: [stars], properties: {stars: {type: integer}}}}
      responses: {'204': {description: Noted.}}
paths:
  /orders:
    post:
      operationId: placeOrder
      parameters: [{name: notify, in: query, required: true, schema: {type: string}}]
      callbacks:
        packed:
          '{$request.query.notify}':
            post:
              operationId: onPacked
              requestBody:
                required: true
                content: {application/json: {schema: {properties: {box: {type: string}}}}}
              responses: {'204': {description: Noted.}}
        weighed:
          '{$request.query.notify}':
            post:
              requestBody:
                required: true
                content: {application/json: {schema: {properties: {grams: {type: integer}}}}}
              responses: {'204': {description: Noted.}}
        paid: {$ref: '#/components/callbacks/paid'}
      responses: {'204': {description: Placed.}}
    put:
      operationId: changeOrder
      callbacks: {paid: {$ref: '#/components/callbacks/paid'}}
      responses: {'204': {description: Changed.}}
components:
  securitySchemes: {key: {type: apiKey, in: header, name: X-Key}}
  callbacks:
    paid:
      '{$request.query.notify}/orders/{$response.body#/id}?by={$request.header.payer}':
        put: {responses: {'204': {description: Noted.}}}
