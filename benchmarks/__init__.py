"""Speed and memory targets. Run each as `python -m benchmarks.<name>` on an idle machine."""
