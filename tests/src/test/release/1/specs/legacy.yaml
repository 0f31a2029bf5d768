swagger: "2.0"
info: {title: Legacy, version: "1"}
paths:
  /lists/{ids}:
    post:
      operationId: lists
      consumes: [application/x-www-form-urlencoded, multipart/form-data]
      parameters:
        - {name: ids, in: path, required: true, type: array, items: {type: integer}, collectionFormat: pipes}
        - {name: plain, in: query, required: true, type: array, items: {type: string}}
        - {name: tabbed, in: query, required: true, type: array, items: {type: string}, collectionFormat: tsv}
        - {name: spaced, in: formData, required: true, type: array, items: {type: string}, collectionFormat: ssv}
      responses: {"200": {description: What arrived, schema: {type: string}}}
