openapi: 3.1.0
info: {title: Ids, version: '1'}
paths:
  /customers/{customer}/orders/{order}:
    get:
      operationId: getOrder
      tags: [orders]
      parameters:
        - {name: customer, in: path, required: true, schema: {$ref: '#/components/schemas/CustomerId'}}
        - {name: order, in: path, required: true, schema: {$ref: '#/components/schemas/OrderId'}}
      responses:
        '200':
          description: It.
          headers:
            X-Note: {schema: {$ref: '#/components/schemas/Note'}}
            X-Counts: {schema: {type: array, items: {$ref: '#/components/schemas/Serial'}}}
            Last-Modified: {schema: {$ref: '#/components/schemas/Time'}}
          content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}
        '404': {description: None., content: {application/json: {schema: {$ref: '#/components/schemas/Note'}}}}
  /orders:
    get:
      operationId: listOrders
      tags: [orders]
      parameters: [{name: cursor, in: query, schema: {$ref: '#/components/schemas/Cursor'}}]
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                required: [items]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/OrderId'}}
                  next_cursor: {$ref: '#/components/schemas/Cursor'}
    post:
      operationId: addOrder
      tags: [orders]
      parameters: [{name: Idempotency-Key, in: header, schema: {$ref: '#/components/schemas/Note'}}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}}
      responses:
        '201': {description: It., content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}}
    patch:
      operationId: changeOrder
      tags: [orders]
      requestBody:
        required: true
        content: {application/merge-patch+json: {schema: {$ref: '#/components/schemas/Order'}}}
      responses: &done {'204': {description: Done}}
  /lines:
    get:
      operationId: listLines
      tags: [orders]
      parameters: [{name: starting_after, in: query, schema: {$ref: '#/components/schemas/OrderId'}}]
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                required: [data, has_more]
                properties:
                  data: {type: array, items: {required: [id], properties: {id: {$ref: '#/components/schemas/OrderId'}}}}
                  has_more: {type: boolean}
  /styles/{label}/{matrix}/{secret}:
    get:
      operationId: styles
      tags: [wire]
      parameters:
        - {name: label, in: path, required: true, style: label, schema: &serials {type: array, items: {$ref: '#/components/schemas/Serial'}}}
        - {name: matrix, in: path, required: true, style: matrix, schema: {$ref: '#/components/schemas/Note'}}
        - {name: secret, in: path, required: true, schema: {$ref: '#/components/schemas/Secret'}}
        - {name: piped, in: query, style: pipeDelimited, explode: false, schema: *serials}
        - {name: notes, in: query, schema: {type: array, items: {$ref: '#/components/schemas/Note'}}}
        - {name: deep, in: query, style: deepObject, schema: {$ref: '#/components/schemas/Labels'}}
        - {name: count, in: query, schema: {$ref: '#/components/schemas/Count'}}
        - {name: wide, in: query, schema: {$ref: '#/components/schemas/Wide'}}
        - {name: flag, in: cookie, schema: {$ref: '#/components/schemas/Flag'}}
        - {name: If-Modified-Since, in: header, schema: {$ref: '#/components/schemas/Time'}}
        - {name: X-Price, in: header, schema: {$ref: '#/components/schemas/Price'}}
      responses: *done
  /text:
    post:
      operationId: text
      tags: [wire]
      requestBody: {required: true, content: &text {text/plain: {schema: {$ref: '#/components/schemas/Note'}}}}
      responses: {'200': {description: It., content: *text}}
    put:
      operationId: whole
      tags: [wire]
      requestBody: {required: true, content: &whole {application/json: {schema: {$ref: '#/components/schemas/Count'}}}}
      responses: {'200': {description: It., content: *whole}}
    get:
      operationId: events
      tags: [wire]
      responses: {'200': {description: It., content: {text/event-stream: {schema: {$ref: '#/components/schemas/Note'}}}}}
  /formats:
    post:
      operationId: form
      tags: [wire]
      requestBody: {required: true, content: {application/x-www-form-urlencoded: &flat {schema: {$ref: '#/components/schemas/Flat'}}}}
      responses: *done
    put:
      operationId: multipart
      tags: [wire]
      requestBody: {required: true, content: {multipart/form-data: *flat}}
      responses: *done
    patch:
      operationId: xml
      tags: [wire]
      requestBody: {required: true, content: {application/xml: *flat}}
      responses: {'200': {description: It., content: {application/xml: *flat}}}
  /stock:
    post:
      operationId: stock
      tags: [keys]
      parameters: [{name: by, in: query, style: deepObject, schema: {$ref: '#/components/schemas/Stock'}}]
      requestBody: {required: true, content: &stock {application/json: {schema: {$ref: '#/components/schemas/Stock'}}}}
      responses: {'200': {description: It., content: *stock}}
    get:
      operationId: getStock
      tags: [keys]
      responses: {'200': {description: It., content: *stock}}
    patch:
      operationId: changeItem
      tags: [keys]
      requestBody:
        required: true
        content: {application/merge-patch+json: {schema: {$ref: '#/components/schemas/Item'}}}
      responses: *done
components:
  schemas:
    Uuid: {type: string, format: uuid}
    OrderId: {$ref: '#/components/schemas/Uuid'}
    CustomerId: {description: Who buys., allOf: [{$ref: '#/components/schemas/Uuid'}]}
    Sku: {type: string, pattern: '^[A-Z]+$', example: ABC}
    Note: {type: [string, 'null'], xml: {name: remark}}
    Cursor: {type: string}
    Kind: {type: string}
    Secret: {type: string, format: password}
    Serial: {type: integer, format: int64}
    Count: {type: integer, format: int32, minimum: 1}
    Wide: {type: string, format: int64}
    Price: {type: number}
    Ratio: {type: number, format: double, deprecated: true}
    Flag: {type: boolean}
    Day: {type: string, format: date}
    Time: {type: string, format: date-time}
    Blob: {type: string, format: byte}
    File: {type: string, format: binary}
    Package: {type: string}
    String: {type: string}
    StringContext: {type: string}
    Ordering: {type: integer, format: uint64}
    Colour: {type: string, enum: [red]}
    Labels: {type: object, propertyNames: {$ref: '#/components/schemas/Cursor'}, additionalProperties: {$ref: '#/components/schemas/Note'}}
    Stock: {type: object, propertyNames: {$ref: '#/components/schemas/OrderId'}, additionalProperties: {type: integer}}
    Ratios: {type: object, propertyNames: {$ref: '#/components/schemas/Ratio'}, additionalProperties: {type: string}}
    Shelf: {properties: {stock: {$ref: '#/components/schemas/Stock'}}}
    Target: {oneOf: [{$ref: '#/components/schemas/Sku'}, {$ref: '#/components/schemas/OrderId'}, {$ref: '#/components/schemas/Count'}]}
    Item:
      oneOf:
        - {required: [code], properties: {code: {$ref: '#/components/schemas/Sku'}, order: {$ref: '#/components/schemas/OrderId'}}}
        - {required: [order], properties: {code: {$ref: '#/components/schemas/Cursor'}, order: {$ref: '#/components/schemas/OrderId'}}}
    Payment: {required: [kind], discriminator: {propertyName: kind}, properties: {kind: {$ref: '#/components/schemas/Kind'}}}
    Card: {allOf: [{$ref: '#/components/schemas/Payment'}, {properties: {pin: {$ref: '#/components/schemas/Secret'}}}]}
    Order:
      required: [id, count]
      properties:
        id: {$ref: '#/components/schemas/OrderId'}
        count: {$ref: '#/components/schemas/Count', default: 1}
        customer: {oneOf: [{$ref: '#/components/schemas/CustomerId'}, {type: 'null'}]}
        sku: {$ref: '#/components/schemas/Sku', maxLength: 3, default: A}
        day: {$ref: '#/components/schemas/Day', default: '2020-01-02'}
        serials: {type: array, uniqueItems: true, items: {$ref: '#/components/schemas/Serial'}}
        pair: {type: array, items: false, prefixItems: [{$ref: '#/components/schemas/Serial'}, {$ref: '#/components/schemas/Cursor'}]}
        target: {$ref: '#/components/schemas/Target'}
        payment: {$ref: '#/components/schemas/Payment'}
        labels: {$ref: '#/components/schemas/Labels'}
    Flat:
      required: [note, serial]
      properties:
        note: {$ref: '#/components/schemas/Note'}
        serial: {$ref: '#/components/schemas/Serial', xml: {attribute: true}}
        cursor: {$ref: '#/components/schemas/Cursor'}
        blob: {$ref: '#/components/schemas/Blob'}
        time: {$ref: '#/components/schemas/Time'}
        flag: {$ref: '#/components/schemas/Flag'}
        wide: {$ref: '#/components/schemas/Wide'}
        ids: {type: array, items: {$ref: '#/components/schemas/OrderId'}}
