{
  "manifest_version": 3,
  "name": "Tab tally",
  "version": "1.0",
  // m4_if(BROWSER == 'firefox')
  "sidebar_action": { "default_panel": "index.html" },
  // m4_else
  "action": { "default_popup": "index.html" },
  // m4_endif
  "host_permissions": [m4_json(API + '/*')]
}
