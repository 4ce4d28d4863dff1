{ "port": m4_eval(BASE + 1) }
