{
  "targets": [
    {
      "target_name": "gpio",
      "conditions": [
        ["OS=='linux'", { "sources": ["gpio.c"], "cflags": ["-Wall", "-Wextra"] }, { "type": "none" }]
      ]
    }
  ]
}
