# The driver's account, and what it needs to start and remove executors in its own namespace.
apiVersion: v1
kind: Namespace
metadata:
  name: gridbrace
---
apiVersion: v1
kind: ServiceAccount
metadata:
  name: gridbrace
  namespace: gridbrace
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: gridbrace-driver
  namespace: gridbrace
rules:
  - apiGroups: [""]
    resources: [pods, services, configmaps, persistentvolumeclaims]
    verbs: [create, get, list, watch, update, patch, delete, deletecollection]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: gridbrace-driver
  namespace: gridbrace
subjects:
  - kind: ServiceAccount
    name: gridbrace
    namespace: gridbrace
roleRef:
  apiGroup: rbac.authorization.k8s.io
  kind: Role
  name: gridbrace-driver
