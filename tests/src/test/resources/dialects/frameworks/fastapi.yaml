# A plant nursery, in the manner of FastAPI with pydantic 2.
openapi: 3.1.0
info: {title: FastAPI, version: 0.1.0}
paths:
  /plants/:
    post:
      operationId: add_plant_plants__post
      parameters:
        - {name: light, in: query, required: false, schema: {anyOf: [{$ref: '#/components/schemas/Light'}, {type: 'null'}], title: Light}}
        - {name: bed, in: query, required: false, schema: {anyOf: [{type: array, items: {type: integer}}, {type: 'null'}], title: Bed}}
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Plant'}}}}
      responses:
        '201': {description: Added., content: {application/json: {schema: {$ref: '#/components/schemas/Plant'}}}}
        '422': &invalid {description: Invalid., content: {application/json: {schema: {$ref: '#/components/schemas/HTTPValidationError'}}}}
  /photos:
    post:
      operationId: frame_photos_post
      requestBody: {required: true, content: {multipart/form-data: {schema: {$ref: '#/components/schemas/Body_frame_photos_post'}}}}
      responses:
        '200': {description: The framed photo., content: {image/png: {}}}
        '422': *invalid
  /labels:
    post:
      operationId: scan_labels_post
      description: A form model with a file is listed as URL-encoded, and only multipart can fill it.
      requestBody: {required: true, content: {application/x-www-form-urlencoded: {schema: {$ref: '#/components/schemas/Label'}}}}
      responses:
        '200': {description: A handler that returns None., content: {application/json: {schema: {}}}}
  /herbs:
    get:
      operationId: herbs_herbs_get
      description: A generator's items are described as in 3.2.
      responses:
        '200': {description: Each herb., content: {application/jsonl: {itemSchema: {$ref: '#/components/schemas/Herb'}}}}
components:
  schemas:
    Light: {type: string, enum: [sun, shade], title: Light}
    Tree:
      type: object
      title: Tree
      properties:
        kind: {type: string, const: tree, default: tree, title: Kind}
        height: {anyOf: [{type: number}, {type: 'null'}], title: Height}
    Herb:
      type: object
      title: Herb
      required: [kind]
      properties:
        kind: {type: string, enum: [herb, spice], title: Kind}
        edible: {type: boolean, default: true, title: Edible}
    Plant:
      type: object
      title: Plant
      required: [name, nickname, habit]
      properties:
        name: {type: string, minLength: 1, title: Name}
        nickname: {anyOf: [{type: string, maxLength: 8}, {type: 'null'}], title: Nickname}
        light: {$ref: '#/components/schemas/Light', default: sun}
        habit:
          title: Habit
          oneOf: [{$ref: '#/components/schemas/Tree'}, {$ref: '#/components/schemas/Herb'}]
          discriminator:
            propertyName: kind
            mapping: {tree: '#/components/schemas/Tree', herb: '#/components/schemas/Herb', spice: '#/components/schemas/Herb'}
        shelf: {anyOf: [{type: integer}, {type: string}, {type: 'null'}], title: Shelf}
        sown: {anyOf: [{type: string, format: date-time}, {type: 'null'}], title: Sown}
        water_at: {anyOf: [{type: string, format: time}, {type: 'null'}], title: Water At}
        water_every: {anyOf: [{type: string, format: duration}, {type: 'null'}], title: Water Every}
        notes: {anyOf: [{type: object, additionalProperties: true}, {type: 'null'}], title: Notes}
    Body_frame_photos_post:
      type: object
      title: Body_frame_photos_post
      required: [photo]
      properties:
        photo: {type: string, contentMediaType: application/octet-stream, title: Photo}
        details: {anyOf: [{type: array, items: {type: string, contentMediaType: application/octet-stream}}, {type: 'null'}], title: Details}
        # Older releases write a file so.
        thumbnail: {anyOf: [{type: string, format: binary}, {type: 'null'}], title: Thumbnail}
        light: {anyOf: [{$ref: '#/components/schemas/Light'}, {type: 'null'}]}
    Label:
      type: object
      title: Label
      required: [name, scan]
      properties:
        name: {type: string, title: Name}
        scan: {type: string, contentMediaType: application/octet-stream, title: Scan}
    HTTPValidationError:
      type: object
      title: HTTPValidationError
      properties:
        detail: {type: array, items: {$ref: '#/components/schemas/ValidationError'}, title: Detail}
    ValidationError:
      type: object
      title: ValidationError
      required: [loc, msg, type]
      properties:
        loc: {type: array, items: {anyOf: [{type: string}, {type: integer}]}, title: Location}
        msg: {type: string, title: Message}
        type: {type: string, title: Error Type}
        input: {title: Input}
        ctx: {type: object, title: Context}
