apiVersion: apps/v1
kind: Deployment
metadata:
  name: pitchline
  labels:
    app.kubernetes.io/name: pitchline
spec:
  # No replica count: the autoscaler owns it, and each apply would reset it.
  selector:
    matchLabels:
      app.kubernetes.io/name: pitchline
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  template:
    metadata:
      labels:
        app.kubernetes.io/name: pitchline
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8000"
        prometheus.io/path: /metrics
    spec:
      # A Service named pitchline would otherwise set PITCHLINE_PORT=tcp://... in every pod.
      enableServiceLinks: false
      automountServiceAccountToken: false
      # Longer than the preStop pause and PITCHLINE_SHUTDOWN_TIMEOUT together.
      terminationGracePeriodSeconds: 35
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: pitchline
      containers:
        - name: pitchline
          # Build the Dockerfile, push the image to your registry, and name it here.
          image: pitchline:1.1.0
          ports:
            - name: http
              containerPort: 8000
          env:
            - name: PITCHLINE_PORT
              value: "8000"
          startupProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 1
            failureThreshold: 30
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 3
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
          lifecycle:
            # Keep serving until the Service has stopped sending new requests.
            preStop:
              exec:
                command: [sleep, "5"]
          resources:
            requests: { cpu: 500m, memory: 128Mi }
            limits: { cpu: "1", memory: 256Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        # Several workers share their metrics here.
        - name: tmp
          emptyDir: { medium: Memory, sizeLimit: 32Mi }
