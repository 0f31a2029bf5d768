openapi: 3.2.0
info: {title: Shelter, version: "1"}
paths:
  /pets:
    get:
      operationId: listPets
      responses:
        "200":
          description: All.
          content:
            application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Pet"}}}
            application/xml:
              schema: {type: array, xml: {name: all, nodeType: element}, items: {$ref: "#/components/schemas/Pet"}}
    post:
      operationId: addPet
      requestBody:
        required: true
        content:
          application/xml: {schema: {$ref: "#/components/schemas/Pet"}}
          application/json: {schema: {$ref: "#/components/schemas/Pet"}}
      responses:
        "200":
          description: The same.
          content:
            application/xml: {schema: {$ref: "#/components/schemas/Pet"}}
            application/json: {schema: {$ref: "#/components/schemas/Pet"}}
        "409": {description: Known., content: {application/xml: {schema: {$ref: "#/components/schemas/Note"}}}}
  /notes:
    post:
      operationId: addNote
      requestBody: {required: true, content: {application/xml: {schema: {$ref: "#/components/schemas/Note"}}}}
      responses: {"200": {description: The same., content: {application/xml: {schema: {$ref: "#/components/schemas/Note"}}}}}
  /feed:
    post:
      operationId: addFeed
      requestBody: {required: true, content: {application/atom+xml: {schema: {$ref: "#/components/schemas/Feed"}}}}
      responses:
        "200": {description: The same., content: {application/atom+xml: {schema: {$ref: "#/components/schemas/Feed"}}}}
  /shelter:
    post:
      operationId: addShelter
      requestBody: {required: true, content: {text/xml: {schema: {$ref: "#/components/schemas/Shelter"}}}}
      responses: {"200": {description: The same., content: {text/xml: {schema: {$ref: "#/components/schemas/Shelter"}}}}}
  /animal:
    post:
      operationId: addAnimal
      requestBody: {required: true, content: {application/xml: {schema: {$ref: "#/components/schemas/Animal"}}}}
      responses: {"200": {description: The same., content: {application/xml: {schema: {$ref: "#/components/schemas/Animal"}}}}}
  /report:
    post:
      operationId: addReport
      requestBody: {required: true, content: {application/xml: {schema: {$ref: "#/components/schemas/Report"}}}}
      responses: {"200": {description: The same., content: {application/xml: {schema: {$ref: "#/components/schemas/Report"}}}}}
  /raw:
    get:
      operationId: getRaw
      responses: {"200": {description: Any document., content: {application/xml: {schema: {type: string}}}}}
components:
  schemas:
    Pet:
      xml: {name: pet}
      required: [id, name]
      properties:
        id: {type: integer, xml: {attribute: true}}
        name: {type: string, maxLength: 20}
        photos: {type: array, xml: {wrapped: true}, items: {type: string, xml: {name: photo}}}
        tags: {type: array, items: {$ref: "#/components/schemas/Tag"}}
        status: {type: string, enum: [free, taken]}
        born: {type: [string, "null"], format: date}
        secret: {type: string, writeOnly: true}
    Tag:
      xml: {name: tag}
      required: [label]
      properties:
        weight: {type: number, xml: {nodeType: attribute}}
        label: {type: string, xml: {nodeType: text}}
    Note:
      required: [title]
      additionalProperties: false
      properties:
        title: {type: string}
        seen: {type: boolean}
    Feed:
      xml: {name: feed, namespace: "urn:feed"}
      required: [rank, links]
      properties:
        lang: {type: string, xml: {attribute: true, prefix: xml}}
        rank: {type: [integer, "null"], xml: {attribute: true, namespace: "urn:rank"}}
        sizes: {type: array, items: {type: integer}, xml: {attribute: true}}
        title: {type: string}
        shortTitle: {type: string, xml: {name: title, prefix: m, namespace: "urn:media"}}
        links: {type: array, items: {type: string, xml: {name: link, prefix: m}}}
        page: {properties: {html: {type: string, xml: {nodeType: cdata}}}}
        paging: {xml: {nodeType: none}, required: [next], properties: {next: {type: integer}}}
    Cat: {xml: {name: cat}, properties: {name: {type: string}}}
    Dog: {xml: {name: dog}, properties: {name: {type: string}}}
    Animal: {oneOf: [$ref: "#/components/schemas/Cat", $ref: "#/components/schemas/Dog"]}
    Address: {xml: {name: address}, properties: {city: {type: string}}}
    Pen:
      required: [kind]
      discriminator: {propertyName: kind}
      properties: {kind: {type: string, xml: {attribute: true}}}
    Tank: {allOf: [$ref: "#/components/schemas/Pen", {properties: {litres: {type: integer}}}]}
    Card: {required: [number], properties: {number: {type: string}}}
    Cash: {required: [coins], properties: {coins: {type: integer}}}
    Left: {properties: {left: {type: integer}, more: {$ref: "#/components/schemas/Path"}}}
    Right: {properties: {right: {type: integer}, more: {$ref: "#/components/schemas/Path"}}}
    Path: {anyOf: [$ref: "#/components/schemas/Left", $ref: "#/components/schemas/Right"]}
    Trail:
      anyOf:
        - properties: {up: {type: integer}, more: {$ref: "#/components/schemas/Trail"}}
        - properties: {down: {type: integer}, more: {$ref: "#/components/schemas/Trail"}}
    Shelter:
      properties:
        animals: {type: array, items: {$ref: "#/components/schemas/Animal"}}
        home: {$ref: "#/components/schemas/Address"}
        office: {$ref: "#/components/schemas/Address"}
        pen: {$ref: "#/components/schemas/Pen"}
        gift:
          oneOf: [$ref: "#/components/schemas/Card", $ref: "#/components/schemas/Cash"]
          discriminator: {propertyName: by}
        room: {oneOf: [type: string, type: integer]}
        path: {$ref: "#/components/schemas/Path"}
        stock: {additionalProperties: {type: integer}}
        aliases: {additionalProperties: {type: array, items: {type: string}}}
        grid: {type: array, items: {type: array, items: {type: integer, xml: {name: cell}}}}
        logo: {type: string, format: byte}
        extra: {}
        trail: {$ref: "#/components/schemas/Trail"}
    Report:
      type: array
      xml: {nodeType: element}
      prefixItems:
        - {type: string, xml: {nodeType: text}}
        - {type: integer, xml: {name: count}}
        - {type: string, xml: {name: unit}}
      items: false
