m4_require(`stages.m4')dnl
dnl Set STAGE to preview, to local, or to something misspelt.
{
  "stage": m4_string(STAGE),
  "host": "PICK(`shop.example', `next.shop.example', `localhost')",
  "replicas": REPLICAS,
  "connections": eval(REPLICAS * 25),
  "logLevel": "PICK(`warn', `info', `debug')"
}
