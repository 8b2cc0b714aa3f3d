// AssemblyScript's own types lack this, since only its simplest runtime has it.
declare namespace heap {
  function reset(): void;
}
