# Run by `isabelle env`, so with Isabelle's settings: its Poly/ML on the heap of the session Pure.
# `isabelle console` loads the same, but behind a JVM, and in a process group of its own that would outlive a hang.

if [ ! -x "$POLYML_EXE" ]; then
  echo "Isabelle's settings name no Poly/ML in POLYML_EXE: try --toplevel 'isabelle console -n -l Pure'" >&2
  exit 2
fi

for heaps in "$ISABELLE_HEAPS" "$ISABELLE_HEAPS_SYSTEM"; do
  export HENKIN_HEAP="$heaps/$ML_IDENTIFIER/Pure"
  if [ -f "$HENKIN_HEAP" ]; then
    exec "$POLYML_EXE" -q $ML_OPTIONS --eval 'PolyML.SaveState.loadHierarchy [valOf (OS.Process.getEnv "HENKIN_HEAP")]'
  fi
done

echo "there is no heap $ML_IDENTIFIER/Pure in $ISABELLE_HEAPS or $ISABELLE_HEAPS_SYSTEM: run 'isabelle build -b Pure'" >&2
exit 2
