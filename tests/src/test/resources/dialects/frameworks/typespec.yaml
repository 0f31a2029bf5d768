# A ferry line, in the manner of TypeSpec's emitter with sealed objects.
openapi: 3.1.0
info: {title: Ferries, version: 0.0.0}
tags: [{name: Tickets}]
paths:
  /tickets:
    post:
      tags: [Tickets]
      operationId: Tickets_book
      parameters:
        - {name: stops, in: query, required: false, explode: false, schema: {type: array, items: {type: string}}}
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Ticket'}}}}
      responses:
        '201': {description: Booked., content: {application/json: {schema: {$ref: '#/components/schemas/Ticket'}}}}
        '409': {description: Full., content: {application/json: {schema: {$ref: '#/components/schemas/SoldOut'}}}}
        default: {description: Failed., content: {application/json: {schema: {$ref: '#/components/schemas/Fault'}}}}
  /tickets/papers:
    post:
      tags: [Tickets]
      operationId: Tickets_stamp
      parameters: []
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [deck, passport, permits]
              properties: {deck: {$ref: '#/components/schemas/Deck'}, passport: {}, permits: {type: array, items: {}}}
            encoding: {deck: {contentType: application/json}, passport: {contentType: image/png}, permits: {contentType: '*/*'}}
      responses:
        '200': {description: Stamped., content: {'*/*': {schema: {contentMediaType: '*/*'}}}}
components:
  schemas:
    Deck: {type: string, enum: [lower, upper]}
    Weather: {anyOf: [{type: string}, {type: string, enum: [calm, rough]}]}
    Ticket:
      type: object
      required: [id, deck, vehicle, payment]
      properties:
        id: {type: integer, format: int64, readOnly: true}
        deck: {allOf: [{$ref: '#/components/schemas/Deck'}], default: lower}
        vehicle: {anyOf: [{$ref: '#/components/schemas/Vehicle'}, {type: 'null'}]}
        payment: {$ref: '#/components/schemas/Payment'}
        weather: {$ref: '#/components/schemas/Weather'}
        takes: {type: string, format: duration}
        extras: {type: object, unevaluatedProperties: {type: integer, format: uint8}}
      unevaluatedProperties: {not: {}}
    Vehicle:
      type: object
      required: [kind, plate]
      properties: {kind: {type: string}, plate: {type: string}}
      discriminator: {propertyName: kind, mapping: {car: '#/components/schemas/Car'}}
    Car:
      type: object
      required: [kind, seats]
      properties: {kind: {type: string, enum: [car]}, seats: {type: integer, format: int32}}
      allOf: [{$ref: '#/components/schemas/Vehicle'}]
      unevaluatedProperties: {not: {}}
    # A discriminated union puts each value in an envelope.
    Payment:
      type: object
      oneOf: [{$ref: '#/components/schemas/PaymentVoucher'}, {$ref: '#/components/schemas/PaymentCoins'}]
      discriminator: {propertyName: kind, mapping: {voucher: '#/components/schemas/PaymentVoucher', coins: '#/components/schemas/PaymentCoins'}}
    PaymentVoucher: {type: object, required: [kind, value], properties: {kind: {type: string, enum: [voucher]}, value: {type: string}}}
    PaymentCoins: {type: object, required: [kind, value], properties: {kind: {type: string, enum: [coins]}, value: {type: number, format: decimal}}}
    SoldOut: {type: object, required: [next], properties: {next: {type: string, format: date}}}
    Fault: {type: object, required: [code], properties: {code: {type: string}}}
