openapi: 3.0.3
info: {title: Pay, version: "1"}
paths:
  /charge:
    get:
      operationId: charge
      responses:
        "200": {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/Charge"}}}}
        "402": {description: refused, content: {application/json: {schema: {$ref: "#/components/schemas/Fault"}}}}
  /maybe:
    get:
      operationId: maybe
      responses:
        "200": {description: ok, content: {application/json: {schema: {nullable: true, allOf: [{$ref: "#/components/schemas/Charge"}]}}}}
  /charges:
    get:
      operationId: charges
      responses:
        "200": {description: ok, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Charge"}}}}}
  /notes:
    get:
      operationId: notes
      responses:
        "200": {description: ok, content: {application/json: {schema: {type: array, items: {type: object, properties: {message: {type: string}, text: {type: string}}}}}}}
  /anything:
    get:
      operationId: anything
      responses:
        "200": {description: ok, content: {application/json: {schema: {type: array, items: {type: object}}}}}
  /totals:
    get:
      operationId: totals
      responses:
        "200": {description: ok, content: {application/json: {schema: {type: object, additionalProperties: {type: integer}}}}}
  /source:
    get:
      operationId: source
      responses:
        "200": {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/Source"}}}}
  /queue:
    get:
      operationId: queue
      responses:
        "200": {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/Queue"}}}}
  /cursor:
    get:
      operationId: cursor
      responses:
        "200": {description: ok, content: {application/json: {schema: {type: object, required: [next], properties: {next: {type: string, nullable: true}}}}}}
  /count:
    get:
      operationId: count
      responses:
        "200": {description: ok, content: {application/json: {schema: {type: integer}}}}
  /file:
    get:
      operationId: file
      responses:
        "200": {description: ok, content: {application/json: {schema: {type: string}}}}
components:
  schemas:
    Charge:
      type: object
      required: [id, amount]
      properties:
        id: {type: string}
        amount: {type: integer}
        due: {type: string, format: date}
        detail: {$ref: "#/components/schemas/Detail"}
        failure: {$ref: "#/components/schemas/Fault"}
    Detail:
      type: object
      required: [status, source]
      properties:
        status: {type: string, enum: [succeeded, failed]}
        source: {$ref: "#/components/schemas/Source"}
    Source: {oneOf: [{$ref: "#/components/schemas/Card"}, {$ref: "#/components/schemas/Bank"}]}
    Card: {type: object, required: [last4], properties: {last4: {type: string}}}
    Bank: {type: object, required: [iban], properties: {iban: {type: string}}}
    Fault: {type: object, required: [code, message], properties: {code: {type: string}, message: {type: string}}}
    Commit:
      type: object
      required: [sha, message, url]
      properties: {sha: {type: string}, message: {type: string}, url: {type: string}, status: {type: string}}
    Refund:
      type: object
      required: [object, amount]
      properties: {object: {type: string, enum: [refund]}, amount: {type: integer}}
    Envelope: {type: object, required: [data], properties: {data: {$ref: "#/components/schemas/Charge"}}}
    Pod:
      type: object
      properties: {kind: {type: string}, size: {type: integer}, status: {$ref: "#/components/schemas/Card"}}
    Event:
      oneOf:
        - {title: Start, type: object, required: [type, run], properties: {type: {type: string, enum: [start]}, run: {type: string}}}
        - {title: Stop, type: object, required: [type, why], properties: {type: {type: string, enum: [stop]}, why: {type: string}}}
    Profile:
      type: object
      required: [nick]
      properties:
        nick: {type: object, nullable: true}
        bio: {type: object}
        pick: {oneOf: [{type: object}, {type: integer}]}
    Dated: {type: object, required: [due], properties: {due: {type: string, format: date}}}
    Job:
      allOf:
        - $ref: "#/components/schemas/Dated"
        - {type: object, required: [name, "owner's"], properties: {name: {type: string}, "owner's": {type: string, format: uuid}}}
    Queue:
      type: object
      properties:
        jobs: {type: array, items: {$ref: "#/components/schemas/Job"}}
        byName: {type: object, additionalProperties: {$ref: "#/components/schemas/Job"}}
        days: {type: array, items: {type: string, format: date, nullable: true}}
        next: {$ref: "#/components/schemas/Queue"}
        more: {type: array, items: {$ref: "#/components/schemas/Queue"}}
