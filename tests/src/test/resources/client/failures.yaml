openapi: 3.0.3
info: {title: Failures, version: '1'}
paths:
  /pets/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: integer, format: int32}}]
    get:
      operationId: getPet
      responses:
        '200':
          description: The pet.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Pet'}}
            text/csv: {schema: {type: string}}
        '101': {description: Ends no call.}
        '404':
          description: No such pet. */ $x
          content:
            application/json: {schema: {$ref: '#/components/schemas/NotFound'}}
            text/plain: {schema: {type: string}}
        '418': {description: A teapot., content: {application/json: {schema: {type: integer, format: int32}}}}
        '429': {description: Too fast.}
        4XX: {description: Refused., content: {application/xml: {schema: {$ref: '#/components/schemas/Int'}}}}
        5XX: {description: Broken.}
    delete:
      operationId: getPetOrFailure
      responses:
        '204': {description: Done.}
    put:
      operationId: touchPet
      deprecated: true
      parameters: [{name: DefaultApiFailures, in: query, schema: {type: string}}]
      responses:
        '204': {description: Done.}
        default: {description: Any., content: {application/json: {schema: {$ref: '#/components/schemas/GetPetFailure'}}}}
  /pets:
    get:
      operationId: listPets
      x-scalaapi-paging: link
      responses:
        '200':
          description: Pets.
          content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Pet'}}}}
        '404': {description: None., content: {application/json: {schema: {$ref: '#/components/schemas/Either'}}}}
  /other/pets:
    get:
      operationId: getPet
      tags: [other]
      responses:
        '200': {description: Pets., content: {text/event-stream: {schema: {$ref: '#/components/schemas/Pet'}}}}
        '404': {description: None., content: {application/json: {schema: {$ref: '#/components/schemas/OtherApiFailures'}}}}
components:
  schemas:
    Pet: {type: object, required: [name], properties: {name: {type: string}}}
    NotFound: {type: object, required: [id], properties: {id: {type: integer, format: int32}}}
    Int: {type: object, required: [why], properties: {why: {type: string}}}
    GetPetFailure: {type: object, deprecated: true, properties: {why: {type: string}}}
    Either: {type: object, required: [why], properties: {why: {type: string}}}
    OtherApiFailures: {type: object, required: [why], properties: {why: {type: string}}}
