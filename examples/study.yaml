# eix run house.ifc --settings study.yaml -o study
format: 1
zoning: storey
variants:
  As built:
  Insulated: {insulation: {wall: 0.12, roof: 0.16}}
  Triple glazing: {glazing: triple glazing}
  Turned: {north: 90}
