openapi: 3.2.0
info: {title: Heavy, version: "1"}
paths:
  /tree:
    post:
      operationId: tree
      requestBody:
        required: true
        content: {application/json: {schema: {}}}
      responses: {"204": {description: Taken}}
  /echoTree:
    post:
      operationId: echoTree
      requestBody:
        required: true
        content: {application/json: {schema: {}}}
      responses: {"200": {description: The same, content: {application/json: {schema: {}}}}}
  /order:
    post:
      operationId: order
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}
      responses: {"200": {description: The same, content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}}}
  /slow:
    post:
      operationId: slow
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}
      responses: {"204": {description: Taken}}
  /wide:
    post:
      operationId: wide
      requestBody:
        required: true
        content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Wide"}}}}
      responses: {"204": {description: Taken}}
  /counts:
    post:
      operationId: counts
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, additionalProperties: {type: integer}}}}
      responses: {"204": {description: Taken}}
  /unique:
    post:
      operationId: unique
      requestBody:
        required: true
        content: {application/json: {schema: {type: array, uniqueItems: true, items: {type: integer}}}}
      responses: {"204": {description: Taken}}
  /choices:
    post:
      operationId: choices
      requestBody:
        required: true
        content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Choice"}}}}
      responses: {"204": {description: Taken}}
  /pets:
    post:
      operationId: pets
      requestBody:
        required: true
        content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Pet"}}}}
      responses: {"204": {description: Taken}}
  /xml:
    post:
      operationId: xml
      requestBody:
        required: true
        content: {application/xml: {schema: {$ref: "#/components/schemas/Order"}}}
      responses: {"204": {description: Taken}}
  /echoXml:
    post:
      operationId: echoXml
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}
      responses: {"200": {description: The same, content: {application/xml: {schema: {$ref: "#/components/schemas/Order"}}}}}
  /form:
    post:
      operationId: form
      requestBody:
        required: true
        content: {application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/Fields"}}}
      responses: {"204": {description: Taken}}
  /parts:
    post:
      operationId: parts
      requestBody:
        required: true
        content: {multipart/form-data: {schema: {$ref: "#/components/schemas/Fields"}}}
      responses: {"204": {description: Taken}}
  /lines:
    post:
      operationId: lines
      requestBody:
        required: true
        content: {application/jsonl: {itemSchema: {}}}
      responses: {"204": {description: Taken}}
  /records:
    post:
      operationId: records
      requestBody:
        required: true
        content: {application/json-seq: {itemSchema: {}}}
      responses: {"204": {description: Taken}}
  /events:
    post:
      operationId: events
      requestBody:
        required: true
        content: {text/event-stream: {schema: {$ref: "#/components/schemas/Order"}}}
      responses: {"204": {description: Taken}}
  /release:
    post:
      operationId: release
      responses: {"204": {description: The slow handler answers from now on}}
webhooks:
  ordered:
    post:
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}
      responses: {"200": {description: Taken}}
  noted:
    post:
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Fields"}}}
      responses: {"200": {description: Taken}}
components:
  schemas:
    Order:
      type: object
      properties:
        id: &text {type: string}
        sizes: {type: array, items: {$ref: "#/components/schemas/Size"}}
        wide: {type: array, items: {$ref: "#/components/schemas/Wide"}}
    Size: {type: object, properties: {min: {type: integer, minimum: 0}, unit: *text}}
    Fields: {type: object, properties: {note: *text, extra: {type: object}}}
    Choice:
      anyOf: [{$ref: "#/components/schemas/Size"}, {$ref: "#/components/schemas/Order"}]
    Pet:
      oneOf: [{$ref: "#/components/schemas/Cat"}, {$ref: "#/components/schemas/Dog"}]
      discriminator: {propertyName: kind}
    Cat: {type: object, required: [kind], properties: {kind: *text, lives: {type: integer}}}
    Dog: {type: object, required: [kind], properties: {kind: *text, lives: {}}}
    Wide:
      type: object
      properties: {
        p1: *text, p2: *text, p3: *text, p4: *text, p5: *text, p6: *text, p7: *text, p8: *text, p9: *text,
        p10: *text, p11: *text, p12: *text, p13: *text, p14: *text, p15: *text, p16: *text, p17: *text,
        p18: *text, p19: *text, p20: *text, p21: *text, p22: *text, p23: *text, p24: *text, p25: *text,
        p26: *text, p27: *text, p28: *text, p29: *text, p30: *text, p31: *text, p32: *text, p33: *text,
        p34: *text, p35: *text, p36: *text, p37: *text, p38: *text, p39: *text, p40: *text, p41: *text,
        p42: *text, p43: *text, p44: *text, p45: *text, p46: *text, p47: *text, p48: *text, p49: *text,
        p50: *text, p51: *text, p52: *text, p53: *text, p54: *text, p55: *text, p56: *text, p57: *text,
        p58: *text, p59: *text, p60: *text, p61: *text, p62: *text, p63: *text, p64: *text, p65: *text,
        p66: *text, p67: *text, p68: *text, p69: *text, p70: *text, p71: *text, p72: *text, p73: *text,
        p74: *text, p75: *text, p76: *text, p77: *text, p78: *text, p79: *text, p80: *text, p81: *text,
        p82: *text, p83: *text, p84: *text, p85: *text, p86: *text, p87: *text, p88: *text, p89: *text,
        p90: *text, p91: *text, p92: *text, p93: *text, p94: *text, p95: *text, p96: *text, p97: *text,
        p98: *text, p99: *text}
