# Builds GAP's algebra isomorphisms from the images that the library has found and checked.

# The mapping for an output of the kind mapToSecond or endomorphism.
CHEVBAS.Mapping := function(source, range, request, answer)
  local images, map;
  if IsBound(request.algebra.model) or IsBound(request.second.model) then
    return CHEVBAS.MappingOfModels(source, range, request, answer);
  fi;
  images := List(answer[1], request.second.element);
  UseBasis(range, images);
  map := AlgebraHomomorphismByImagesNC(source, range, CHEVBAS.SourceBasis(source, request.algebra, answer), images);
  SetIsInjective(map, true);
  SetIsSurjective(map, true);
  return map;
end;

# The same if an algebra is finitely presented. GAP's linear mappings need a basis, so this one goes through the model.
CHEVBAS.MappingOfModels := function(source, range, request, answer)
  local modelOf, first, second, inner, map;
  modelOf := function(L, algebra)
    if IsBound(algebra.model) then
      return algebra.model;
    fi;
    return rec(algebra := L, presentation := algebra, to := IdFunc, from := IdFunc);
  end;
  first := modelOf(source, request.algebra);
  second := modelOf(range, request.second);
  inner := CHEVBAS.Mapping(first.algebra, second.algebra,
                           rec(algebra := first.presentation, second := second.presentation), answer);
  map := MappingByFunction(source, range, x -> second.from(ImagesRepresentative(inner, first.to(x))),
                           y -> first.from(PreImagesRepresentative(inner, second.to(y))));
  SetIsAlgebraHomomorphism(map, true);
  return map;
end;
