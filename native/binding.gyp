{
  "targets": [
    {
      "target_name": "oled",
      "conditions": [
        [
          "OS=='linux'",
          {
            "sources": ["addon.c", "buses.c", "edges.c", "gpio.c", "jobs.c"],
            "cflags": ["-Wall", "-Wextra", "-fvisibility=hidden"]
          },
          { "type": "none" }
        ]
      ]
    }
  ]
}
