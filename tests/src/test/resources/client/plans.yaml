openapi: 3.0.3
info: {title: Plans, version: '2'}
servers:
  - url: https://{region}.plans.example/v2
    variables:
      region: {default: eu}
security: [{apiKey: []}, {oauth: [plans]}]
paths:
  /plans:
    get:
      operationId: listPlans
      summary: Lists the plans.
      description: The newest come first.
      tags: [plan]
      parameters:
        - {name: limit, in: query, description: The most to give., schema: {type: integer, format: int32, default: 20}}
        - {name: owner, in: query, required: true, description: Whose plans., schema: {type: string}}
      responses:
        '200':
          description: The plans.
          headers:
            X-Total: {schema: {type: integer, format: int32}}
            X-Tags: {schema: {type: array, items: {type: string}}}
            Last-Modified: {schema: {type: string, format: date-time}}
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Plan'}}
    post:
      operationId: savePlan
      tags: [plan]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Plan'}
      responses:
        '204': {description: Saved.}
  /plans/{id}:
    get:
      operationId: getPlan
      tags: [plan]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}}
      responses:
        '200':
          description: The plan.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Plan'}
        4XX:
          description: Refused.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
  /plans/changes:
    get:
      operationId: watchPlans
      tags: [plan]
      responses:
        '200':
          description: Each plan that changes.
          content:
            text/event-stream:
              schema: {$ref: '#/components/schemas/Plan'}
  /plans/archive:
    get:
      operationId: exportPlans
      tags: [plan]
      responses:
        '200':
          description: All plans.
          content:
            application/zip: {}
    put:
      operationId: importPlans
      tags: [plan]
      requestBody:
        required: true
        content:
          application/zip: {}
      responses:
        '204': {description: Done.}
components:
  securitySchemes:
    apiKey: {type: apiKey, in: header, name: X-Key}
    oauth:
      type: oauth2
      flows:
        clientCredentials: {tokenUrl: 'https://login.example/token', scopes: {plans: All of them.}}
  schemas:
    Plan:
      type: object
      required: [name]
      properties:
        name: {type: string}
        id: {type: integer, format: int64, readOnly: true}
    Problem:
      type: object
      required: [title]
      properties:
        title: {type: string}
