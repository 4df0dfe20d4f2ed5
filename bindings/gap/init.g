# Loads the kernel extension and declares the public names.

if not LoadKernelExtension("chevbas") then
  Error("the kernel extension of chevbas is not built; run ./configure and make in the package's directory");
fi;
ReadPackage("chevbas", "gap/chevbas.gd");
