# Reads the implementation. Each file uses only those above it.

ReadPackage("chevbas", "gap/run.g");
ReadPackage("chevbas", "gap/codes.g");
ReadPackage("chevbas", "gap/finite.g");
ReadPackage("chevbas", "gap/numbers.g");
ReadPackage("chevbas", "gap/field.g");
ReadPackage("chevbas", "gap/found.g");
ReadPackage("chevbas", "gap/algebra.g");
ReadPackage("chevbas", "gap/datum.g");
ReadPackage("chevbas", "gap/given.g");
ReadPackage("chevbas", "gap/request.g");
ReadPackage("chevbas", "gap/basis.g");
ReadPackage("chevbas", "gap/attributes.g");
ReadPackage("chevbas", "gap/structure.g");
ReadPackage("chevbas", "gap/mapping.g");
ReadPackage("chevbas", "gap/group.g");
ReadPackage("chevbas", "gap/twisted.g");
ReadPackage("chevbas", "gap/chevbas.gi");
