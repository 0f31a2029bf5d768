paths:
  /pets/{petId}/visits:
    get:
      tags: [visits]
      operationId: listVisits
      summary: List a pet's visits
      parameters:
        - {name: petId, in: path, required: true, schema: {type: integer}}
        - {name: urgent, in: query, schema: {type: boolean}}
      responses:
        "200":
          description: A page of visits
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: array
                    items:
                      type: object
                      properties: {id: {type: integer}, pet_id: {type: string}, urgent: {type: boolean}}
                      example: {id: 30, pet_id: "1"}
