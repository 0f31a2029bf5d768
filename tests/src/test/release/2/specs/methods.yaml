openapi: 3.0.3
info: {title: Names, version: '1'}
paths:
  /a:
    get:
      operationId: issues/list-for-repo
      tags: [issues]
      parameters: [{name: page, in: query, schema: {type: integer}}]
      responses:
        '200':
          description: ''
          content: {application/json: {schema: {properties: {a: {type: string}}}}, text/csv: {}}
        '404': {description: ''}
    post:
      operationId: issues/create
      tags: [issues]
      requestBody: {required: true, content: {application/json: {schema: {properties: {a: {type: string}}}}}}
    put: {operationId: issues/wait, tags: [issues]}
    patch: {operationId: issues/lock, tags: [issues]}
    delete: {operationId: lock, tags: [issues]}
  /b:
    get: {operationId: issuesome, tags: [issues]}
    put: {operationId: issues/2fa, tags: [issues]}
    post: {operationId: users/create, tags: [users]}
    patch: {operationId: UsersController_findAll, tags: [users]}
    delete: {operationId: defaultSettings}
